export function is_ready(job: { done: number; total: number }): boolean {
	return job.total > 0 && // an empty job never starts
		job.done === job.total;
}
