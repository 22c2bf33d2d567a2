// What `swetch/vitest` is in Vitest's browser mode. The Vite plugin serves it in place of the module for Node.
import { SwetchError } from '@swetch/core/base'
import * as vitest from 'vitest'
import { currentApi, currentFile, setCurrentFile } from '../current-file'
import { matchers } from '../session/matchers'
import type { TestApi } from '../session/types'
import type { TestTree } from './messages'
import { PageFile } from './page-file'

export const api: TestApi = currentApi("setupFiles: ['swetch/vitest']")

/** Longer than swetch itself waits for recordings. */
const HOOK_TIMEOUT = 120_000

function setUp(path: string): void {
  // It stays installed after the file, so that a straggler cannot reach the network. The next file takes over.
  currentFile<PageFile>()?.abandon()
  const file = setCurrentFile(new PageFile(path))
  vitest.expect.extend(matchers)

  let isNamed = false
  vitest.beforeEach(({ task, onTestFinished }) => {
    if (isConcurrent(task)) {
      const message = "In Vitest's browser mode, swetch cannot keep concurrent tests apart. Remove `concurrent`."
      throw new SwetchError('SWETCH_CONCURRENT', message)
    }
    if (!isNamed) file.nameTests(task.file.tasks.map(treeOf))
    isNamed = true
    onTestFinished(file.begin(task.id), HOOK_TIMEOUT)
  })
  vitest.afterAll(() => file.close(), HOOK_TIMEOUT)
}

function isConcurrent(task: vitest.RunnerTask | undefined): boolean {
  return !!task && (!!task.concurrent || isConcurrent(task.suite))
}

function treeOf(task: vitest.RunnerTask): TestTree {
  return { id: task.id, name: task.name, children: 'tasks' in task ? task.tasks.map(treeOf) : undefined }
}

const path = vitest.expect.getState().testPath
const open = currentFile()
// A test's own import evaluates this module a second time.
if (path && (open?.path !== path || open.isClosed)) setUp(path)
