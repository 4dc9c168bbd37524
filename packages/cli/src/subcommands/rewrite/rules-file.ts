import { compileRule, type CompiledRule } from '@quahog/codemod';
import { fileExcerpt, YamlFile, type DataFile } from '@quahog/excerpts';
import { errorAt, ShellError, type Span } from '@quahog/lexer';
import { EXIT_BAD_USAGE, Failure, reading } from '../../failure.js';
import { readFileNow } from '../../io/input.js';

const KEYS = ['match', 'replace', 'delete', 'unless'];

/** The rules of a JSON or YAML file. JSON is read as YAML, which it is. */
export function readRules(path: string): CompiledRule[] {
  try {
    const source = readFileNow(path);
    return reading(source, () => {
      const data = new YamlFile(fileExcerpt(source.text));
      const [list, another] = data.roots;
      if (!data.isList(list) || another) throw new ShellError('bad-file', 'expected one list of rules');
      return data.items(list).map((node, index) => ruleAt(data, node, `rule ${index + 1}`, source.text));
    });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    throw new Failure(error.message, { ...error.details, code: 'bad-rules', exitCode: EXIT_BAD_USAGE });
  }
}

function ruleAt(data: DataFile, node: unknown, name: string, file: string): CompiledRule {
  const entries = new Map(data.entries(node));
  /** An error points into a string of the rule, or at its pattern. */
  const fault = (message: string, at = entries.get('match'), within?: Span) => {
    const excerpt = data.excerpt(at);
    const place = excerpt?.locate(within ?? { start: 0, end: excerpt.text.length });
    const text = `${name}: ${message}`;
    return place ? errorAt('bad-file', text, file, place.start, place.end) : new ShellError('bad-file', text);
  };
  const textOf = (value: unknown, key: string) => {
    const text = data.text(value);
    if (text === undefined) throw fault(`${key} must be a string; in YAML, quote one that starts with {{`);
    return text;
  };
  const compiled = (rule: Parameters<typeof compileRule>[0], culprit: unknown) => {
    try {
      return compileRule(rule);
    } catch (error) {
      if (!(error instanceof ShellError)) throw error;
      throw fault(error.message, culprit, { start: error.start ?? 0, end: error.end ?? 0 });
    }
  };

  const unknown = [...entries.keys()].find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw fault(`there is no key ${JSON.stringify(unknown)}; the keys are ${KEYS.join(', ')}`);
  const deletes = data.text(entries.get('delete')) === 'true';
  if (!entries.has('match') || entries.has('replace') === deletes) {
    throw fault('a rule needs a match, and either replace or delete: true');
  }
  const [match = '', ...unless] = [entries.get('match'), ...data.oneOrMany(entries.get('unless'))].map((each) => {
    const text = textOf(each, 'a pattern');
    compiled({ match: text }, each);
    return text;
  });
  const replace = deletes ? undefined : textOf(entries.get('replace'), 'replace');
  return compiled({ match, unless, replace, delete: deletes }, entries.get('replace'));
}
