export { fieldTableKind } from "./columns.js";
