import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { embed } from 'swetch/server'
import { expect, test } from 'vitest'
import { ROOT, runCli, startEmbedded, startProcess, temporaryFolder } from './support/world'

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8')
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\\n([\\s\\S]*?)^\`\`\``, 'gm'))].map(([, code]) => code)
const proseOf = (page) => textOf(page).replace(/^```[\s\S]*?^```/gm, '')

test('every TypeScript example type-checks against the built package', { timeout: 180_000 }, async () => {
  const folder = temporaryFolder()
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(ROOT, join(folder, 'node_modules/swetch'))
  for (const name of ['@apollo', '@playwright', '@types', 'axios', 'vite', 'vitest'])
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name))
  for (const name of ['@jest', 'puppeteer-core', 'playwright-core'])
    symlinkSync(join(ROOT, 'test/node_modules', name), join(folder, 'node_modules', name))

  for (const page of PAGES) {
    for (const [index, code] of blocksOf(page, 'ts').entries())
      writeFileSync(join(folder, `${page.replace('/', '-')}-${index + 1}.ts`), code)
  }
  const ownCalls = [...textOf('docs/migrating.md').matchAll(/`((?:api\.|embed\()[^`]+)`/g)].map(([, code]) => code)
  expect(ownCalls.length).toBeGreaterThan(20)
  writeFileSync(
    join(folder, 'table.ts'),
    ["import { embed } from 'swetch/server'", "const [api, user, path] = [embed(), {}, ''] as const", ...ownCalls].join(
      '\n',
    ),
  )

  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'preserve',
    moduleDetection: 'force',
    types: ['node'],
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  const { stdout, code } = await startProcess(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')], {
    cwd: folder,
  }).exited
  expect([stdout, code]).toEqual(['', 0])
})

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (page) =>
    [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = PAGES.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor))
      })
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([])
})

test('every option, limit and flag of the server is in the reference', async () => {
  const namesIn = (options) => {
    try {
      embed(options)
    } catch ({ message }) {
      return /options there are: (.*)\./.exec(message)[1].split(', ')
    }
  }
  const flags = (await runCli(['--help'])).stdout
    .match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm)
    .filter((flag) => !/help|version/.test(flag))
  const names = [
    ...namesIn({ unknown: 1 }),
    ...namesIn({ limits: { unknown: 1 } }).map((name) => `limits.${name}`),
    ...flags,
  ]

  expect(names.length).toBeGreaterThan(40)
  expect(names.filter((name) => !textOf('docs/options.md').includes(`\`${name}\``))).toEqual([])
})

test('the sample recording and the sample stub file work as they stand', async () => {
  const folder = temporaryFolder()
  writeFileSync(join(folder, 'sample.json'), blocksOf('docs/file-format.md', 'json')[0])
  const replayed = await startEmbedded({ dataDirectory: folder }).fetch('https://api.example.com/users/7', {
    headers: { authorization: 'Bearer dummy' },
  })
  expect(await replayed.json()).toEqual({ id: 7, name: 'Ada' })

  writeFileSync(join(folder, 'mocks.yaml'), blocksOf('docs/stubs.md', 'yaml')[0])
  writeFileSync(join(folder, 'user.json'), '"stubbed"')
  const stubbed = await startEmbedded({ stubs: join(folder, 'mocks.yaml') }).fetch(
    'https://api.example.com/api/users/1',
  )
  expect(await stubbed.json()).toBe('stubbed')
})
