import { test } from 'vitest'

test('swallows a miss', () => fetch('http://127.0.0.1:1/unknown'))

test('comes after it', () => {})
