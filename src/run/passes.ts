import { loadLanguage } from '../languages/registry.ts';
import type { Briefing } from '../transform/apply.ts';
import type { EditItem } from './edit-task.ts';
import { planRespelling } from './respell.ts';
import { transformOf, type PlannedStep, type Runnable, type Step } from './steps.ts';
import { runSurvey, type SurveyRequest } from './survey.ts';
import { languagesOf, selectedDrafts, valuesOf, type Workspace } from './workspace.ts';

interface BriefedStep {
  readonly step: Step;
  readonly briefingFor: (path: string) => Briefing | undefined;
}

/** The steps that are left for the last pass, with an item for every file. */
export interface LastPass {
  readonly steps: readonly Step[];
  readonly items: readonly EditItem[];
  /** The files with a share in a plan. They change together or not at all. */
  readonly coupled: ReadonlySet<string>;
}

/**
 * Does all that comes before the last pass. Steps run back to back on each file, until one has to
 * look across the project: it must see the files as the steps before it leave them.
 */
export async function prepareLastPass(
  workspace: Workspace,
  steps: readonly PlannedStep[],
): Promise<LastPass> {
  const languages = languagesOf(workspace);
  const coupled = new Set<string>();
  let waiting: BriefedStep[] = [];
  const itemsFor = (pass: readonly BriefedStep[]): EditItem[] =>
    [...workspace.drafts.values()].map((draft) => ({
      draft,
      briefings: pass.map(({ briefingFor }) => briefingFor(draft.path)),
    }));

  for (const { plan, ...step } of steps) {
    const transform = transformOf(step);
    const surveys = await surveysFor(transform, languages);
    if (waiting.length > 0 && (surveys.length > 0 || transform.plan || plan)) {
      const drafts = await workspace.pool.all(
        'edit',
        waiting.map((each) => each.step),
        itemsFor(waiting),
      );
      for (const draft of drafts) workspace.drafts.set(draft.path, draft);
      waiting = [];
    }
    const facts = new Map<string, unknown>();
    for (const survey of surveys) {
      for (const [path, found] of await runSurvey(workspace, survey)) facts.set(path, found);
    }
    const shares = await (plan?.(workspace) ?? planShares(workspace, step, languages));
    for (const path of shares.keys()) coupled.add(path);
    const briefingFor = (path: string): Briefing | undefined =>
      (!plan && workspace.selected.has(path)) || shares.has(path)
        ? { facts: facts.get(path), share: shares.get(path) }
        : undefined;
    waiting.push({ step, briefingFor });
  }
  return { steps: waiting.map(({ step }) => step), items: itemsFor(waiting), coupled };
}

async function surveysFor(
  { needs }: Runnable,
  languages: readonly string[],
): Promise<SurveyRequest[]> {
  const requests: SurveyRequest[] = [];
  if (needs !== 'imports' && needs !== 'operators') return requests;
  for (const language of languages) {
    const survey = (await loadLanguage(language))[needs]?.survey;
    if (survey) requests.push({ language, need: needs, survey });
  }
  return requests;
}

async function planShares(
  workspace: Workspace,
  step: Step,
  languages: readonly string[],
): Promise<ReadonlyMap<string, unknown>> {
  const transform = transformOf(step);
  if (!transform.plan) return new Map();
  const collected = new Map<string, unknown[]>();
  for (const language of languages) {
    const drafts = selectedDrafts(workspace, language);
    const results = await workspace.pool.all('collect', step, drafts);
    collected.set(language, [...valuesOf(workspace, drafts, results).values()]);
  }
  return transform.plan(
    { collected, planRenames: (language, names) => planRespelling(workspace, language, names) },
    step.options,
  );
}
