/** FrameMaker begins each kind of its files with a tag, such as `<MakerFile 7.0H>`. */
export function disown(text: string): string | undefined {
  const isFrameMaker = /^\s*<(?:Maker\w*|MIFFile|BookFile|MML)[ >]/.test(text);
  return isFrameMaker ? 'it is a FrameMaker document, not Formality' : undefined;
}
