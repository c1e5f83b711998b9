import { completeAddress } from "../model/typed-address";

const YOUTUBE =
  /^(?:https?:)?(?:\/\/)?(?:[\w-]+\.)?(?:youtube\.com\/(?:watch\?(?:.*&)?v=|shorts\/)|youtu\.be\/)([\w-]+)/;
const VIMEO = /^(?:https?:)?(?:\/\/)?(?:www\.)?vimeo\.com\/(\d+)/;
const FILE = /\.(mp4|webm|ogv)(?:$|[?#}])/i;

export const isVideoFile = (url: string): boolean => FILE.test(url);

/** People paste the address of a video's page, and an iframe needs that of its player. */
export function playerUrl(given: string): string {
  const url = completeAddress(given);
  const youTube = YOUTUBE.exec(url)?.[1];
  if (youTube) return `https://www.youtube.com/embed/${youTube}`;
  const vimeo = VIMEO.exec(url)?.[1];
  return vimeo ? `https://player.vimeo.com/video/${vimeo}` : url;
}

/** Page Builder puts a file's format before its URL. */
export function backgroundVideo(given: string): string {
  const url = completeAddress(given.trim().replace(/^(mp4|webm|ogv):/, ""));
  const format = FILE.exec(url)?.[1];
  return format ? `${format.toLowerCase()}:${url}` : playerUrl(url);
}
