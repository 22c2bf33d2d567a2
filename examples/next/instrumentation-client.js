// Next.js runs this in the browser, before the app's own code. A production build leaves the whole branch out.
if (process.env.NODE_ENV === 'development' && process.env.NEXT_PUBLIC_SWETCH_SERVER) {
  // `require`, since with `import()` the app's first requests could leave before swetch is in place.
  require('swetch/browser').install({ server: process.env.NEXT_PUBLIC_SWETCH_SERVER })
}
