export { type Attached, type AttachOptions, attach } from './browser/attach'
