import { version } from '../../../../package.json'

/** Of the one package that users install. */
export const VERSION: string = version
