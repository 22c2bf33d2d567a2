packages:
  - packages/*
  - examples/*
  - test
engineStrict: true
# The examples bring React, and the tests check that swetch/apollo loads without it.
overrides:
  "@apollo/client>react": "-"
  "@apollo/client>react-dom": "-"
  "rehackt>react": "-"
hoistPattern: ["*", "!react", "!react-dom"]
