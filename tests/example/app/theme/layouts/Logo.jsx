// An override that imports its own name gets the file that it replaces.
// oxlint-disable-next-line import/no-cycle
import Replaced from "theme/layouts/Logo";

export default function Logo() {
  return (
    <span title="The project's logo">
      <Replaced />
    </span>
  );
}
