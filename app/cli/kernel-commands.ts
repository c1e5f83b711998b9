import { warmImagesCommand } from "../media/warm-command";
import type { Command } from "./command";

/** The kernel's commands that run as an extension's do, with the project's own files. */
const commands: Command[] = [warmImagesCommand];

export default commands;
