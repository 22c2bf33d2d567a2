import { expect, test } from 'vitest'
import { copyOf, run, TSC } from './runners'

test("the matchers are typed for each runner's expect, and attach for each library's page", async () => {
  expect(await run(TSC, copyOf('test/runners/suites/types'))).toMatchObject({ code: 0, output: '' })
})
