/** Asks the inspector's server. Bad input comes back as an error with the server's own words. */
export async function request(path: string, body?: unknown): Promise<Response> {
  const init =
    body === undefined
      ? {}
      : { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch(`api/${path}`, init).catch(() => {
    throw new Error('The inspector has stopped. Start "kikitori inspect" again.');
  });
  if (response.headers.get('Content-Type')?.includes('problem')) throw new Error((await response.json()).error);
  return response;
}

export const ask = async <T>(path: string, body?: unknown): Promise<T> => (await request(path, body)).json();

export function download(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  URL.revokeObjectURL(link.href);
}

export const base64Of = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '');
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

/** Speaks English in the voice of the call's nth speaker. */
export async function play(text: string, speaker: number): Promise<void> {
  const sound = new Audio(URL.createObjectURL(await (await request('say', { text, speaker })).blob()));
  sound.onended = () => URL.revokeObjectURL(sound.src);
  await sound.play();
}
