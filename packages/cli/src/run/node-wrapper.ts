import { chmodSync, existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { preloadOption, type RunFolder } from '@swetch/core/run'

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`

/**
 * dash, which is Debian's and Ubuntu's `sh`, drops a variable with a dot or a dash in its name. bash and BusyBox pass
 * it on. With `-p`, bash reads no start-up file and takes no options or functions from the environment.
 */
function shebang(): string {
  const bash = ['/bin/bash', '/usr/bin/bash'].find(existsSync)
  return bash ? `#!${bash} -p` : '#!/bin/sh'
}

/**
 * A PATH on which `node` puts the preload back before it starts the real one. Scripts such as
 * `NODE_OPTIONS=--experimental-vm-modules jest` replace the variable, and would reach the network unseen.
 */
export function pathWithNodeWrapper(folder: RunFolder): Record<string, string> {
  const { PATH = '' } = process.env
  const hasNode = PATH.split(delimiter).some((directory) => existsSync(join(directory, 'node')))
  if (process.platform === 'win32' || !hasNode) return {}

  const script = [
    shebang(),
    `preload=${quoted(preloadOption())}`,
    `own=${quoted(folder.path)}`,
    'case $NODE_OPTIONS in *"$preload"*) ;; *.pnp.*) export NODE_OPTIONS="$NODE_OPTIONS $preload" ;;',
    '  *) export NODE_OPTIONS="$preload $NODE_OPTIONS" ;; esac',
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is the shell's syntax.
    'node=$(PATH=${PATH##*"$own":}; command -v node)',
    `case $node in '' | "$0") node=${quoted(process.execPath)} ;; esac`,
    'exec "$node" "$@"',
  ]
  chmodSync(folder.addFile('node', `${script.join('\n')}\n`), 0o755)
  return { PATH: folder.path + delimiter + PATH }
}
