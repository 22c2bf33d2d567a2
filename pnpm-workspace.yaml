packages:
  - packages/*
  - examples/*
  - test
engineStrict: true
