import { addCopyButtons } from "./copy.js";
import { addSearch } from "./search.js";
import { followScroll } from "./sidebar.js";
import { addThemeButton } from "./theme.js";
import { enhanceVersionLinks } from "./versions.js";

addSearch();
addThemeButton();
addCopyButtons();
enhanceVersionLinks();
followScroll();
