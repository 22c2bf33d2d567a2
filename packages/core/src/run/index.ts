export { newRunKey, packClientSettings, RUN_KEY_VARIABLE, unpackClientSettings } from './client-settings'
export { preloadOption, type RunContext, readRunContext, runVariables } from './run-environment'
export { folderOfRun, type Note, type OwnPorts, RunFolder } from './run-folder'
