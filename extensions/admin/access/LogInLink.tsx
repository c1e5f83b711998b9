import type { ReactNode } from "react";
import { LOGIN_PATH } from "../paths";

/** For a member whose login ended while this tab holds their work. */
export default function LogInLink(): ReactNode {
  return (
    <a className="admin-button" href={LOGIN_PATH} target="_blank" rel="noreferrer">
      Log in on a new tab
    </a>
  );
}
