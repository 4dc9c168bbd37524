import { prefix, type PrefixSyntax } from './prefix.js';
import { subcommands } from './subcommands.js';

const UV: PrefixSyntax = {
  flags: `--active --all-extras --all-groups --all-packages --compile-bytecode --dev --exact --frozen --gui-script \
--isolated --lfs --locked --managed-python --native-tls --no-binary --no-build --no-build-isolation -n --no-cache \
--no-config --no-default-groups --no-dev --no-editable --no-env-file --no-index --no-managed-python --no-progress \
--no-project --no-python-downloads --no-sources --no-sync --offline --only-dev --refresh --reinstall --system-certs \
-U --upgrade -q --quiet -s --script -v --verbose`,
  values: `--allow-insecure-host --cache-dir --color --config-file --config-settings-package --default-index \
--directory --env-file --exclude-newer --exclude-newer-package --extra --extra-index-url --fork-strategy --from \
--group --index --index-strategy --keyring-provider --link-mode --no-binary-package --no-build-isolation-package \
--no-build-package --no-editable-package --no-extra --no-group --no-sources-package --only-group --overrides \
--package --prerelease --prerelease-package --project --python-platform --refresh-package --reinstall-package \
--resolution --torch-backend --upgrade-group --with-editable --with-requirements -C --config-setting \
-P --upgrade-package -b --build-constraints -c --constraints -f --find-links -i --index-url -p --python -w --with`,
  // With `-m` the operand is a module, not a program.
  inert: '-h --help -V --version -m --module',
};

export const uv = subcommands(['run', 'tool run'], UV);

export const uvx = prefix(UV);

export const poetry = subcommands(['run'], {
  flags: '-q --quiet -v --verbose -n --no-interaction --ansi --no-ansi --no-plugins --no-cache',
  values: '-C --directory -P --project',
  inert: '-h --help -V --version',
});

export const pipx = subcommands(['run'], {
  flags: '-q --quiet -v --verbose --no-cache',
  values: '--spec --python --pip-args -i --index-url',
  inert: '-h --help --version',
});
