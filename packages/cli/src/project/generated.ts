/** The headers of `configure`, `libtool` and `ltmain.sh`, and of the Makefiles that Automake and CMake write. */
const HEADER =
  /^# (?:Generated (?:automatically )?(?:by|using) (?:GNU Autoconf|autoconf|config\.status|configure)|(?:libtool|ltmain\.sh) \(GNU libtool\)|Makefile\.in generated (?:automatically )?by automake|CMAKE generated file)/m;

/** Automake and Gnulib copy scripts such as `depcomp` and `config.guess` into a project. Each has a date stamp. */
const COPIED_HELPER = /^(?:scriptversion=\d{4}-\d\d-\d\d|timestamp='\d{4}-\d\d-\d\d')/m;

/** Whether a build tool wrote the file that starts with `header`, so that any edit would be lost. */
export function isGenerated(header: string): boolean {
  return HEADER.test(header) || COPIED_HELPER.test(header);
}
