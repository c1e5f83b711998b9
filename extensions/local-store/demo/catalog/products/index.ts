import type { ShelvedProduct } from "../product";
import { brewing } from "./brewing";
import { candles } from "./candles";
import { cooking } from "./cooking";
import { cups } from "./cups";
import { cushions } from "./cushions";
import { dishes } from "./dishes";
import { furniture } from "./furniture";
import { gifts } from "./gifts";
import { lamps } from "./lamps";
import { linens } from "./linens";
import { pendants } from "./pendants";
import { plants } from "./plants";
import { serving } from "./serving";
import { vases } from "./vases";

/** In the order in which they are listed. */
export const PRODUCTS: ShelvedProduct[] = [
  cups,
  dishes,
  serving,
  brewing,
  cooking,
  lamps,
  pendants,
  candles,
  cushions,
  linens,
  gifts,
  furniture,
  plants,
  vases,
].flat();
