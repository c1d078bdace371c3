import { expect, test } from "vitest";
import { decodeText, encodeText } from "../../src/text/decode.js";

const text = "# Café 🎉\r\nok\n";

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16LE without a mark", Buffer.from(text, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("%s is read, and written back as it was", (_name, bytes) => {
  const decoded = decodeText(bytes);
  expect(decoded.text).toBe(text);
  expect(decoded.fault).toBeUndefined();
  expect(Buffer.from(encodeText(decoded))).toEqual(bytes);
});

test("a legacy code page is named, with the place of its first byte", () => {
  const { fault } = decodeText(Buffer.from("one\nCafé", "latin1"));
  expect(fault).toMatchObject({ line: 2, column: 4, message: expect.stringContaining("legacy code page") });
});

test("a binary file is named", () => {
  expect(decodeText(Buffer.from("PK\u0003\u0004\0\0")).fault?.message).toContain("binary");
});
