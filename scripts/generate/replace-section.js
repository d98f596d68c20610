/** The Markdown with new content between `<!-- name -->` and `<!-- /name -->`. */
export function replaceSection(markdown, name, content) {
  const section = new RegExp(`(<!-- ${name} -->\\n)[^]*?(<!-- /${name} -->)`);
  if (!section.test(markdown)) throw new Error(`The page has no section marked "${name}".`);
  return markdown.replace(section, (_, open, close) => `${open}${content}\n${close}`);
}
