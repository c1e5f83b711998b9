import { Restricted, useIntl, usePermissions, usePublicConfig } from "@front-commerce/core/react";
import Link from "theme/components/atoms/Typography/Link";

const PATHS = [
  "/first-note.html",
  "/old-note.html",
  "/broken-note.html",
  "/manual",
  "/outage.html",
  "/nowhere.html",
  "/limited",
  "/user/orders/7",
  "/checkout",
];

export default function Acme() {
  const intl = useIntl();
  const days = usePublicConfig().acme?.returnDays ?? 0;
  return (
    <>
      <h1>{intl.formatMessage({ id: "acme.greeting" }, { name: "Ada" })}</h1>
      <p>{intl.formatMessage({ id: "acme.returns" }, { days })}</p>
      {usePermissions().isAllowedTo("acme.feature") && <p>The feature is on</p>}
      <Restricted to="acme.staff" fallback={<p>Staff only</p>}>
        <p>Welcome, colleague</p>
      </Restricted>
      <ul>
        {PATHS.map((path) => (
          <li key={path}>
            <Link to={path}>{path}</Link>
          </li>
        ))}
      </ul>
    </>
  );
}
