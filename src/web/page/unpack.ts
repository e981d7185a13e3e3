// The one script that the file holds as plain text. It unpacks the main script, which is a third of the size as gzip,
// and runs it. The page's policy names both by their hashes.
async function runPackedScript(base64: string): Promise<void> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const script = document.createElement('script');
  script.textContent = await new Response(unpacked).text();
  document.body.append(script);
}

runPackedScript(document.getElementById('packed-script')?.textContent ?? '');
