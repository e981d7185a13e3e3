/** Whether `next` is still pending after `milliseconds`. */
export function staysQuiet(next: Promise<unknown>, milliseconds: number): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const silence = new Promise<boolean>((resolve) => {
    // The second timer lets input that came while this thread was busy arrive first.
    timer = setTimeout(() => {
      timer = setTimeout(resolve, 0, true);
    }, milliseconds);
  });
  const arrived = (): boolean => false;
  return Promise.race([silence, next.then(arrived, arrived)]).finally(() => clearTimeout(timer));
}
