/** Drives the on-screen keys of an exported page, by sending the game keyboard events. */

/** The share of the stick's radius within which a thumb presses no direction. */
const DEAD_ZONE = 0.2;
/** sin 22.5°, which gives each of eight directions an equal share of the circle. */
const LEAST_SHARE = 0.38;

function directionsAt(stick: HTMLElement, { clientX, clientY }: PointerEvent): HTMLElement[] {
  const { left, top, width } = stick.getBoundingClientRect();
  const radius = width / 2;
  const [across, down] = [clientX - left - radius, clientY - top - radius];
  const distance = Math.hypot(across, down);
  if (distance < radius * DEAD_ZONE) return [];
  return [...stick.querySelectorAll('i')].filter(
    ({ dataset }) => (across * Number(dataset.x) + down * Number(dataset.y)) / distance > LEAST_SHARE,
  );
}

/** A finger may slide from one button to the next. */
function buttonsAt({ clientX, clientY }: PointerEvent): HTMLElement[] {
  const button = document.elementFromPoint(clientX, clientY)?.closest('button');
  return button ? [button] : [];
}

function connect(keys: HTMLElement): void {
  const fingers = new Map<number, { stick: HTMLElement | null; holds: HTMLElement[] }>();

  function tellGame(): void {
    const held = [...fingers.values()].flatMap(({ holds }) => holds);
    for (const key of keys.querySelectorAll<HTMLElement>('[data-key]')) {
      const isHeld = held.includes(key);
      if (isHeld === key.classList.contains('held')) continue;
      key.classList.toggle('held', isHeld);
      document.dispatchEvent(new KeyboardEvent(isHeld ? 'keydown' : 'keyup', { code: key.dataset.key }));
    }
  }

  function follow(event: PointerEvent): void {
    const { type, pointerId, target } = event;
    if (type === 'pointerdown' && target instanceof Element && keys.contains(target)) {
      // The focus stays with the game.
      event.preventDefault();
      fingers.set(pointerId, { stick: target.closest('#stick'), holds: [] });
    }
    const finger = fingers.get(pointerId);
    if (!finger) return;
    if (type === 'pointerup' || type === 'pointercancel') fingers.delete(pointerId);
    else finger.holds = finger.stick ? directionsAt(finger.stick, event) : buttonsAt(event);
    tellGame();
  }

  const show = (isShown: boolean) => keys.classList.toggle('shown', isShown);
  show(matchMedia('(pointer: coarse)').matches);
  // Only once the finger is lifted, since the keys may push the game aside.
  addEventListener('pointerup', ({ pointerType }) => pointerType === 'touch' && show(true));
  // A phone's own keyboard types into a field, and is no sign of real keys.
  addEventListener('keydown', ({ target }) => target instanceof HTMLCanvasElement && show(false));
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(type, follow);
  keys.addEventListener('contextmenu', (event) => event.preventDefault());
}

document.querySelectorAll<HTMLElement>('#keys').forEach(connect);
