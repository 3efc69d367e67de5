// These run in the page. Each time runs from the input event's own timestamp to the end of the frame that shows the result.

/** `timesLoading` is for the big project alone: it reads the canvas in every frame until that project's lamp is lit. */
export function installProbes({ timesLoading = true } = {}) {
  const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const afterPaint = () => new Promise((resolve) => setTimeout(resolve));

  async function until(isShown) {
    do await nextFrame();
    while (!isShown());
    await afterPaint();
    return performance.now();
  }

  function redOfGame() {
    const canvas = document.querySelector('canvas[aria-label^="Running game"]');
    return canvas?.getContext('2d').getImageData(canvas.width * 0.8, canvas.height * 0.5, 1, 1).data[0];
  }

  function timeFrom(type, isShown) {
    window.probes.result = new Promise((resolve) => {
      const start = (event) => resolve(until(isShown).then((end) => end - event.timeStamp));
      addEventListener(type, start, { capture: true, once: true });
    });
  }

  window.probes = {
    timeToShow: (type, selector) => timeFrom(type, () => document.querySelector(selector)),
    timeToRead: (type, selector, text) =>
      timeFrom(type, () => document.querySelector(selector)?.textContent.replaceAll('\u00a0', ' ').includes(text)),
    timeToChange(type, selector, attribute) {
      const read = () => document.querySelector(selector).getAttribute(attribute);
      const before = read();
      timeFrom(type, () => read() !== before);
    },
    timeToPaint: (type, red) => timeFrom(type, () => redOfGame() === red),

    /** The gaps between the next frames. */
    async frames(count) {
      const times = [await nextFrame()];
      while (times.length <= count) times.push(await nextFrame());
      return times.slice(1).map((time, index) => time - times[index]);
    },

    /** The gaps between frames while the sheet scrolls by so many pixels in each. */
    async scroll(pixels, frames) {
      const sheet = document.querySelector('[role="tree"][aria-label^="Events"]');
      const times = [await nextFrame()];
      while (times.length <= frames) {
        sheet.scrollBy(0, pixels);
        times.push(await nextFrame());
      }
      return times.slice(1).map((time, index) => time - times[index]);
    },
  };
  if (timesLoading) window.probes.loaded = until(() => document.querySelector('[data-line]') && redOfGame() === 10);
}
