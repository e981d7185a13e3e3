// The second front end: one HTML file that makes no request. The page (page/) is React, and only draws. Reading,
// solving, hints and the run that is watched are jobs (work/), each in a thread of its own, so that the page never
// waits and any job can be stopped. What is on show is a place (place.ts), which the address holds (link.ts).
//
// The same script runs in the page and in each thread, and starts here in both.
//
// Read next: place.ts, then work/jobs.ts and page/app.tsx.
if (typeof document === 'undefined') {
  import('./work/serve.js');
} else {
  const script = document.currentScript?.textContent ?? '';
  import('./page/mount.js').then(({ mount }) => mount(script));
}
