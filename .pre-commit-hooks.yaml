# Quahog decides which files hold commands, so that those named in a project's config are linted too.
- id: quahog-check
  name: quahog check
  description: Find likely bugs in the shell commands of scripts, Dockerfiles, CI files and package.json.
  entry: quahog check --ignore-unknown
  language: node
  types: [text]
  require_serial: true

- id: quahog-check-fix
  name: quahog check --fix
  description: Apply the safe fixes for likely bugs in shell commands, and report the remaining ones.
  entry: quahog check --ignore-unknown --fix
  language: node
  types: [text]
  require_serial: true

- id: quahog
  name: quahog
  description: Lint the shell commands in scripts, Dockerfiles, CI files and package.json.
  entry: quahog lint --ignore-unknown
  language: node
  types: [text]
  require_serial: true

- id: quahog-fix
  name: quahog --fix
  description: Apply the safe fixes to shell commands, and report the remaining findings.
  entry: quahog lint --ignore-unknown --fix
  language: node
  types: [text]
  require_serial: true
