// Stands in for react-devtools-core, which Ink names but only calls in its DEV mode.
export default {};
