/**
 * The flags in the command's help, by group.
 * @param {string} help
 */
export function flagGroups(help) {
  return help.trim().split('\n\n').slice(2).map((group) => {
    const [title, ...lines] = group.split('\n').map((line) => line.trim());
    const flags = lines.filter((_, i) => i % 2 === 0).map((usage, i) => {
      // Such as `--margin <a length>  default: 10mm` or `--pin VERTEX=X,Y`.
      const [, name, values, standard] = /^--(\S+) ?<?(.*?)>?(?: {2}default: (.*))?$/.exec(usage) ?? [];
      return { name, values, standard, meaning: lines[2 * i + 1] };
    });
    return { title, flags };
  });
}
