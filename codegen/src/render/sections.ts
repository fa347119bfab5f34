// A chapter's code lands in several places of a class: among its fields, in a hot method, after its
// end. So that it can still be one file, a template may be cut into sections. Each begins with a blank
// line and `<%# section: name -%>`. What comes before the first is shared by all, and writes nothing.

const HEADING = /^\n<%# section: ([\w.-]+) -%>\n/gm;

/** The source of each section of a template, by name. */
export function sectionsOf(source: string): Map<string, string> {
  const headings = [...source.matchAll(HEADING)];
  const shared = source.slice(0, headings[0]?.index);
  return new Map(
    headings.map((heading, i) => {
      const start = heading.index + heading[0].length;
      // A comment takes the place of the earlier sections, so that an error has the right line number.
      const skipped = source.slice(shared.length, start - 1).replace(/[^\n]/g, '');
      const body = source.slice(start, headings[i + 1]?.index);
      return [heading[1]!, `${shared}<%#${skipped} -%>\n${body}`];
    }),
  );
}
