export default {
  // Nothing here is needed by swetch. It keeps Next.js from checking for upgrades and from adding files to the example.
  agentRules: false,
  experimental: { agentUpgrade: false },
}
