/** Runs in the page. While `window.isFastForward` is set, each real frame holds as many made-up ones as fit into it. */
export function installFastForward() {
  const [BUSY_MS, MADE_UP_FRAME_MS] = [30, 4000 / 60];
  const realFrame = requestAnimationFrame.bind(window);
  const waiting = new Map();
  let [lastId, ahead] = [0, 0];

  function runWaiting(time) {
    for (const [id, callback] of new Map(waiting)) if (waiting.delete(id)) callback(time + ahead);
  }

  function onFrame(time) {
    realFrame(onFrame);
    runWaiting(time);
    for (const end = performance.now() + BUSY_MS; window.isFastForward && performance.now() < end;) {
      ahead += MADE_UP_FRAME_MS;
      runWaiting(time);
    }
  }

  window.requestAnimationFrame = (callback) => (waiting.set(++lastId, callback), lastId);
  window.cancelAnimationFrame = (id) => waiting.delete(id);
  realFrame(onFrame);
}
