import { InvalidArgumentError } from "commander";

export function parsePort(written: string): number {
  if (!/^\d+$/.test(written) || Number(written) > 65535) {
    throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
  }
  return Number(written);
}
