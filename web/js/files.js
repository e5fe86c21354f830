// Handing the user a file.

/**
 * The share sheet comes first, because downloads are unreliable in an app on an iOS home screen.
 * @param {File} file
 */
export async function offer(file) {
  if (matchMedia("(pointer: coarse)").matches && navigator.canShare?.({ files: [file] })) {
    const refusal = await navigator.share({ files: [file] }).catch((error) => error);
    if (!refusal || refusal.name === "AbortError") return;
  }
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {{name: string, type: string, content: string}} made by Python, in base64 */
export function handOver({ name, type, content }) {
  const bytes = Uint8Array.from(atob(content), (character) => character.charCodeAt(0));
  offer(new File([bytes], name, { type }));
}
