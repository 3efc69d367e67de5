import { Gamepad2 } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useLatest } from '../../ui/use-latest.ts';
import { showPicture, type Pictured } from './pictures.ts';

/** A game is drawn only once its card is in sight. */
function Picture({ of }: { of: Pictured }) {
  const box = useRef<HTMLSpanElement>(null);
  const [url, setUrl] = useState<string>();
  const latest = useLatest(of);
  useEffect(() => {
    const leaving = new AbortController();
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      void showPicture(latest.current, setUrl, leaving.signal);
    });
    if (box.current) observer.observe(box.current);
    return () => {
      leaving.abort();
      observer.disconnect();
    };
  }, [latest]);
  return (
    <span ref={box} className="start-picture">
      {url ? <img src={url} alt="" /> : <Gamepad2 aria-hidden />}
    </span>
  );
}

interface CardProps {
  title: string;
  detail: string;
  /** A game to draw, or what stands in its place. */
  picture: Pictured | { icon: ReactNode };
  isCurrent?: boolean;
  onOpen: () => void;
  /** A button in the corner. */
  children?: ReactNode;
}

export function Card({ title, detail, picture, isCurrent, onOpen, children }: CardProps) {
  return (
    <li className="start-card">
      <button type="button" aria-current={isCurrent} onClick={onOpen}>
        {'icon' in picture ? (
          <span className="start-picture">{picture.icon}</span>
        ) : (
          <Picture key={picture.version} of={picture} />
        )}
        <span className="start-title truncated">{title}</span> <span className="start-detail">{detail}</span>
      </button>
      {children}
    </li>
  );
}
