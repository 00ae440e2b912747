import { createAvatar } from '@dicebear/core';
import * as lorelei from '@dicebear/lorelei';
import { use, useState, type ReactNode } from 'react';
import { Portrait } from '@/components/character/portrait';
import type { Character } from '@/lib/book/book';
import { colorOf } from '@/lib/cast/face';
import { LooksContext } from '../parts/avatar';
import { Tabs, Tick } from '../parts/fields';
import { useWords } from '../words';

const HAIR_COLORS = { black: '2a2233', brown: '6b4226', red: 'b5532a', fair: 'd9b25f', grey: 'c9c9d1' };
const SKIN_COLORS = { pale: 'f7ecd9', tan: 'e5bd94', brown: 'bb8760', dark: '8d5c3e' };
const SHORT_HAIR = [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 20, 22, 25, 27, 28, 34, 39, 43, 44, 47];
const FACES = 18;

type Hair = NonNullable<lorelei.Options['hair']>[number];
const hairOf = (isShort: boolean): Hair[] =>
  Array.from({ length: 48 }, (_, at) => at + 1)
    .filter((number) => SHORT_HAIR.includes(number) === isShort)
    .map((number) => `variant${String(number).padStart(2, '0')}` as Hair);

function Swatches<Name extends string>({
  colors,
  names,
  value,
  onChange,
}: {
  colors: Record<Name, string>;
  names: Record<Name, string>;
  value: Name;
  onChange: (name: Name) => void;
}): ReactNode {
  return (
    <div className="swatches">
      {(Object.keys(colors) as Name[]).map((name) => (
        <button
          key={name}
          aria-label={names[name]}
          title={names[name]}
          aria-pressed={name === value}
          style={{ background: `#${colors[name]}` }}
          onClick={() => onChange(name)}
        />
      ))}
    </div>
  );
}

interface Props {
  character: Character;
  isBusy: boolean;
  onChoose: (url: string) => void;
}

/** Faces from Lisa Wischofsky's Lorelei set, which is CC0. */
export function DrawnFaces({ character: { id, group, color }, isBusy, onChoose }: Props): ReactNode {
  const words = useWords();
  const { groups } = use(LooksContext);
  const [length, setLength] = useState<'long' | 'short'>('long');
  const [hair, setHair] = useState<keyof typeof HAIR_COLORS>('black');
  const [skin, setSkin] = useState<keyof typeof SKIN_COLORS>('pale');
  const [hasBeard, setBeard] = useState(false);
  const [hasGlasses, setGlasses] = useState(false);
  const [page, setPage] = useState(0);
  const styles = hairOf(length === 'short');
  const faces = Array.from({ length: FACES }, (_, at) =>
    createAvatar(lorelei, {
      seed: `${id} ${page} ${at}`,
      size: 512,
      scale: 106,
      hair: [styles[(page * FACES + at) % styles.length] ?? 'variant01'],
      hairColor: [HAIR_COLORS[hair]],
      skinColor: [SKIN_COLORS[skin]],
      mouth: ['happy01', 'happy02', 'happy03', 'happy08', 'happy13', 'sad01', 'sad05'],
      beardProbability: hasBeard ? 100 : 0,
      glassesProbability: hasGlasses ? 100 : 0,
      glasses: ['variant01', 'variant03', 'variant04'],
      earringsProbability: length === 'long' ? 15 : 0,
      hairAccessoriesProbability: 0,
    }).toDataUri(),
  );
  return (
    <>
      <div className="section-head">
        <h3>{words.drawnFaces}</h3>
        <button className="link" onClick={() => setPage(page + 1)}>
          {words.otherFaces}
        </button>
      </div>
      <div className="face-options">
        <Tabs
          value={length}
          onChange={setLength}
          options={[
            ['long', words.longHair],
            ['short', words.shortHair],
          ]}
        />
        <Swatches colors={HAIR_COLORS} names={words.hairColors} value={hair} onChange={setHair} />
        <Swatches colors={SKIN_COLORS} names={words.skinColors} value={skin} onChange={setSkin} />
        <Tick label={words.beard} isOn={hasBeard} onChange={setBeard} />
        <Tick label={words.glasses} isOn={hasGlasses} onChange={setGlasses} />
      </div>
      <div className="faces">
        {faces.map((portrait, at) => (
          <button key={at} aria-label={words.face(at + 1)} disabled={isBusy} onClick={() => onChoose(portrait)}>
            <Portrait
              face={{ id, name: '', monogram: '', color: color ?? colorOf(id, group, groups), portrait }}
              isSubject
            />
          </button>
        ))}
      </div>
      <p className="muted">{words.facesCredit}</p>
    </>
  );
}
