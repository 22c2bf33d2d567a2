// Follows docs/tutorial.md as a reader would: creates its files, runs its commands, and compares what they print.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { copyOf, freePort, run, VITEST } from './runners/runners'
import { ROOT, startProcess, temporaryFolder } from './support/world'

/** A code block, or an instruction in bold to start or stop the API. */
const STEP =
  /^```(?<language>\w+)\n(?<code>.*?)^```|\*\*start the API\*\* with\s`node (?<start>.*?)`|\*\*stop the API/gims

const ENVIRONMENT = {
  npm_config_offline: 'true',
  npm_config_update_notifier: 'false',
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_AUTHOR_NAME: 'Ada',
  GIT_AUTHOR_EMAIL: 'ada@example.com',
  GIT_COMMITTER_NAME: 'Ada',
  GIT_COMMITTER_EMAIL: 'ada@example.com',
}

/** An empty folder, except that it has what the tutorial's `npm install` would download. */
function projectFolder() {
  const folder = temporaryFolder()
  const modules = join(copyOf('examples/vitest'), 'node_modules')
  symlinkSync(VITEST[1], join(modules, '.bin/vitest'))
  symlinkSync(modules, join(folder, 'node_modules'))
  return folder
}

/** Matches output that has these lines in this order. `…` stands for any text. */
function patternOf(lines) {
  const escaped = lines.map((line) => line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.*'))
  return new RegExp(`^${escaped.join('$[^]*?^')}$`, 'm')
}

test('each step of the tutorial prints what the tutorial shows', async () => {
  const page = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8').replaceAll('4000', await freePort())
  const folder = projectFolder()
  const shell = (commands) =>
    run(['sh', '-c', `exec 2>&1\n${commands.join('\n')}`], folder, {
      ...ENVIRONMENT,
      SWETCH_CA_DIRECTORY: temporaryFolder(),
    })
  const expectSuccess = async (commands) => {
    const { code, output } = await shell([
      'set -e',
      ...commands.filter((line) => !/^(mkdir|npm (install|ci))/.test(line)),
    ])
    expect(code, output).toBe(0)
  }
  let api
  let compared = 0

  for (const { groups } of page.matchAll(STEP)) {
    const { language, code = '', start } = groups
    const lines = code.split('\n').filter((line) => !/^\s*…?$/.test(line))

    if (start) {
      api = startProcess(process.execPath, start.split(' '), { cwd: folder })
      await api.printed(/listening/)
    } else if (!language) {
      api.child.kill('SIGINT')
      await api.exited
    } else if (language === 'sh') {
      await expectSuccess(lines)
    } else if (language === 'console') {
      const isCommand = (line) => line.startsWith('$ ')
      const { output } = await shell(lines.filter(isCommand).map((line) => line.slice(2)))
      expect(output).toMatch(patternOf(lines.filter((line) => !isCommand(line))))
      compared++
    } else {
      // The first line of a file is a comment with its name.
      const path = join(folder, lines[0].split(' ')[1])
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, code)
      if (language === 'yaml') await expectSuccess(parse(code).jobs.test.steps.flatMap((step) => step.run ?? []))
    }
  }

  expect(compared).toBe(page.split('```console').length - 1)
})
