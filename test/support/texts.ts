import fc from 'fast-check';

/** Text made of up to `most` of the given pieces. */
export const soup = (pieces, most) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: most, size: 'max' }).map((chosen) => chosen.join(''));

// prettier-ignore
const SYNTAX = [
  ...' '.repeat(12), ...'\n\n\n\t\r;;&|()(){}[]<>\'\'""``\\\\$$#=!*?@~,:-+/%^012abE', 'é', '😀', '\ufeff', '\\\n', '\\\n',
  '$(', '$((', '))', '((', '${', '${a', '${a:-', '${a/', '${a[', '${#', '${ ', '${|', '$[', "$'", '$"', '$a', '<(', '@(', 'a=', 'a=(', 'a[',
  ']=', '&&', '||', '|&', ';;', ';&', '2>', '>&', '{a}>', '<<<', '<<E', "<<'E'", '<<-E', '\nE\n', '\n\tE\n', '\nE', '()',
  'if ', 'then ', 'elif ', 'else ', 'fi', '; fi', 'while ', 'do ', '; done', 'for ', 'for ((', 'select ', ' in ', 'case ', 'esac',
  '{ ', '; }', '[[ ', ' ]]', ' == ', ' =~ ', '-f ', '! ', 'time ', '-p ', 'coproc ', 'function ', 'local ', 'a ', 'b ',
];

/** Mostly broken shell, dense with syntax. Never run it. */
export const anyText = fc.oneof(soup(SYNTAX, 8), soup(SYNTAX, 30), fc.string({ unit: 'binary' }));

/** Fills each `<name>` in a form with a value of the rule of that name. */
function filled(form, rule) {
  const pieces = form.split(/<([a-z]+)>/).map((piece, index) => (index % 2 ? rule(piece) : fc.constant(piece)));
  return fc.tuple(...pieces).map((texts) => texts.join(''));
}

/** A generator for each rule of a small grammar. The first form of a rule is the one that ends the recursion. */
export function rulesOf(grammar, maxDepth) {
  const limits = { maxDepth, depthSize: 60, depthIdentifier: fc.createDepthIdentifier() };
  return fc.letrec((rule) => {
    const choice = (forms) => fc.oneof(limits, ...forms.map((form) => filled(form, rule)));
    return Object.fromEntries(Object.entries(grammar).map(([name, forms]) => [name, choice(forms)]));
  });
}

// prettier-ignore
const FORMS = {
  list: ['a', '<andor>', '<andor>', '<andor>; <list>', '<andor>\n<list>', '<andor> & <list>', '<andor> # c\n  <list>'],
  andor: ['b', '<pipe>', '<pipe>', '<pipe> && <andor>', '<pipe>||# c\n<andor>', '! <pipe>', 'time -p <pipe>'],
  pipe: ['c', '<command>', '<command>', '<command> | <pipe>', '<command>|&\n<pipe>'],
  command: [
    'a b', 'a {b,c} <word>', 'a <word> <word>', '"a" <word> 2>&1', 'A=<word> b', '>f a <word>>g', 'a[<math>]+=(<word> [1]=<word> #c\n)',
    'local a=(<word>)', '<compound>', '<compound>', '<compound> > <word>', 'f() <compound>', 'function f\n<compound>',
    'coproc n <compound>', '{ a <<E | b\n<quoted>\nE\n}', "{ a <<'E' <<-F\n$(\nE\n\t<quoted>\n\tF\n}",
  ],
  compound: [
    '(a)', '( <list>)', '{ <list>; }', 'if <list>; then <list>; fi', 'if a\nthen b\nelif <list>; then c; else <list>\nfi',
    'while <list>; do <list>; done', 'until a; do <list>; done', 'for x in <word> <word>; do <list>; done', 'for x do <list>; done',
    'select x # c\nin a\n{ <list>; }', 'for ((<math>;;<math>)) do <list>; done', '((<math>))', '[[ <test> ]]',
    'case <word> in x<word>|b) <list>;; (c) ;& # c\n *) <list>\nesac',
  ],
  test: ['a', '-f <word>', 'x<word> == <word>', 'a =~ ^(b c|<quoted>)$', '! <test>', '( <test> )', '<test> && <test>', '<test> ||\n<test>'],
  word: [
    'w', '<word><word>', "'q z'", "'if'", '"2"', '"<quoted>"', '\\;', '\\a', "$'\\t'", '*', '~/', '@(<word>|b)', '$a', '<expansion>',
    '<(<list>)', '""', "'='",
  ],
  quoted: ['t', '<quoted><quoted>', '\\$', '\\q', '$a', '<expansion>'],
  expansion: [
    '${a}', '$( <list>)', '$((<math>))', '${a:-<word>}', '${a/<word>/<word>}', '${#a[<math>]}', '${a:<math>:2}', '`a \\`b "c"\\` \\$d`',
    '$[<math>]', '`a "b"`',
  ],
  math: ['1', 'i<<2', '(<math>)*2', '1+<expansion>'],
};

/** Bash with every construct in it, valid unless nested here-documents cut each other short. Never run it. */
export const anyScript = rulesOf(FORMS, 14).list;

/** A script with a few characters taken out, or a piece of syntax put in. */
export const damagedScript = fc
  .tuple(anyScript, fc.nat(), fc.nat(3), fc.constantFrom('', ...SYNTAX))
  .map(
    ([script, at, length, piece]) =>
      script.slice(0, at % script.length) + piece + script.slice((at % script.length) + length),
  );
