// What every baseline draws. The page carries it inline, with places worked out, so none waits for data or a layout.
export const { nodes, edges } = JSON.parse(document.getElementById('cast').textContent);
export const container = document.getElementById('diagram');

let isMarked = false;

/** Call after drawing names and lines. The mark falls once that frame is painted; portraits may come later. */
export function markReadable() {
  if (!isMarked) setTimeout(() => performance.mark('readable'));
  isMarked = true;
}
