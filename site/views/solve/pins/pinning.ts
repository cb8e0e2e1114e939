// What can be done with pins. One that the device refuses stays in this tab, and is marked as not kept.

import { createStore, useStore } from "../../../lib/store";
import { useRefresh } from "../../../lib/useRefresh";
import { keepCopy } from "../../../problem/file/keeping";
import { findFile, holdFile } from "../../../problem/file/openFiles";
import type { SourceFile } from "../../../problem/file/sourceFile";
import { optionsIn } from "../../../problem/link";
import { solve } from "../../../problem/pipeline";
import type { Run } from "../../../problem/run";
import { defaults } from "../../../problem/settings";
import { unprovenAnswer } from "../../../problem/state";
import { dispatch } from "../../../routing/address";
import { contentKey, type Digest } from "./digest";
import { forgetPin, keepPin, listPins, type Pin, pinVersion, recallBytes } from "./keptPins";

export const longestName = 80;

interface Held {
  pin: Pin;
  bytes?: Uint8Array;
}

interface Pinning {
  stored: Pin[];
  /** Pins and new names that are not on the device. */
  held: (Held & { isRefused?: boolean })[];
  removed?: Held;
  isUnreadable?: boolean;
  fault?: string;
}

const pinning = createStore<Pinning>({ stored: [], held: [] });
const heldWithout = ({ id }: Pin) => pinning.get().held.filter(({ pin }) => pin.id !== id);

const refresh = () =>
  listPins().then(
    (stored) => pinning.update({ stored, isUnreadable: false }),
    () => pinning.update({ isUnreadable: true }),
  );

async function keep(held: Held): Promise<void> {
  pinning.update({ held: [...heldWithout(held.pin), held], fault: undefined });
  const isKept = await keepPin(held.pin, held.bytes).then(
    () => true,
    () => false,
  );
  await refresh();
  // It may have been renamed or removed meanwhile.
  if (!pinning.get().held.includes(held)) return;
  pinning.update({ held: [...heldWithout(held.pin), ...(isKept ? [] : [{ ...held, isRefused: true }])] });
}

async function bytesOf({ id, file }: Pin): Promise<Uint8Array | undefined> {
  const held = pinning.get().held.find(({ pin }) => pin.id === id);
  return held?.bytes ?? (file && (await recallBytes(file.key).catch(() => undefined)));
}

export function addPin(name: string, run: Run, digest: Digest, source: SourceFile | undefined): Promise<void> {
  const settings = { ...run.settings, run: "1", answer: unprovenAnswer(run) };
  const own = settings.sample ? undefined : source;
  const file = own && { name: own.name, parts: own.parts, key: contentKey(own) };
  return keep({ pin: { version: pinVersion, id: Date.now(), name, settings, file, digest }, bytes: own?.bytes });
}

export const renamePin = async (pin: Pin, name: string) => keep({ pin: { ...pin, name }, bytes: await bytesOf(pin) });

export async function removePin(pin: Pin): Promise<void> {
  const removed = { pin, bytes: await bytesOf(pin) };
  try {
    await forgetPin(pin);
  } catch {
    if (pinning.get().stored.some(({ id }) => id === pin.id))
      return pinning.update({ fault: `“${pin.name}” could not be removed from this browser’s storage.` });
  }
  await refresh();
  pinning.update({ held: heldWithout(pin), removed, fault: undefined });
}

export function restorePin(): void {
  const { removed } = pinning.get();
  pinning.update({ removed: undefined });
  if (removed) keep(removed);
}

/** The id under which the pin's file is open, once it is. The file that had the pin's id may have gone or changed. */
async function reopenFile(pin: Pin, { name, parts, key }: NonNullable<Pin["file"]>): Promise<number | undefined> {
  const atHand = await findFile(Number(pin.settings.file));
  if (atHand && contentKey(atHand) === key) return atHand.id;
  const bytes = await bytesOf(pin);
  if (!bytes) return undefined;
  const source = { id: Date.now(), name, parts, bytes, options: optionsIn(pin.settings) };
  holdFile(source);
  keepCopy(source);
  return source.id;
}

/** Makes the pin's problem the open one, and solves it. Resolves with whether that could be done. */
export async function openPin(pin: Pin): Promise<boolean> {
  const id = pin.file && (await reopenFile(pin, pin.file));
  if (pin.file && !id) {
    pinning.update({ fault: `The file of “${pin.name}” could not be read from this browser’s storage.` });
    return false;
  }
  pinning.update({ fault: undefined });
  dispatch({ type: "arrive", settings: { ...defaults, ...pin.settings, ...(id && { file: String(id) }) } });
  // An unproven answer is checked and shown as it was, since another search might not find it.
  if (!pin.settings.answer) solve();
  return true;
}

export function usePins() {
  useRefresh(refresh);
  const { stored, held, removed, isUnreadable, fault } = useStore(pinning.subscribe, pinning.get);
  const known = stored.filter(({ version }) => version === pinVersion);
  const byId = new Map([...known, ...held.map(({ pin }) => pin)].map((pin) => [pin.id, pin]));
  return {
    pins: [...byId.values()].sort((a, b) => a.id - b.id),
    refused: held.filter(({ isRefused }) => isRefused).map(({ pin }) => pin),
    isKeeping: held.some(({ isRefused }) => !isRefused),
    newer: stored.length - known.length,
    removed: removed?.pin,
    ...{ isUnreadable, fault },
  };
}
