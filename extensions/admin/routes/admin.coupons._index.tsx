import { listCoupons, type Coupon, type Paged } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Link, useLoaderData, type LoaderFunctionArgs } from "react-router";
import currencies from "~/config/currencies";
import { requireAdmin } from "../access/guard.server";
import CouponBadge from "../coupons/CouponBadge";
import { pageOf } from "../forms.server";
import Amount from "../ui/Amount";
import { counted } from "../ui/counted";
import PageHeader from "../ui/PageHeader";
import Results from "../ui/Results";
import SearchForm from "../ui/SearchForm";
import type { Column } from "../ui/Table";

export async function loader(
  args: LoaderFunctionArgs,
): Promise<Paged<Coupon> & { currency: string }> {
  const { db } = await requireAdmin(args, "admin.coupons");
  const found = await listCoupons(db, args.url.searchParams.get("q") ?? "", pageOf(args.url));
  return { ...found, currency: currencies.base };
}

function Terms({ coupon, currency }: { coupon: Coupon; currency: string }): ReactNode {
  const { id, code, percentOff, amountOff, startsOn, endsOn } = coupon;
  return (
    <>
      <Link to={`/admin/coupons/${id}`}>{code}</Link>
      <p className="admin-detail">
        {amountOff === null ? `${percentOff}%` : <Amount amount={amountOff} currency={currency} />}{" "}
        off
        {startsOn && `, from ${startsOn}`}
        {endsOn && `, until ${endsOn}`}
      </p>
    </>
  );
}

const columnsIn = (currency: string): Column<Coupon>[] => [
  { heading: "Coupon", cell: (coupon) => <Terms {...{ coupon, currency }} /> },
  { heading: "Status", cell: ({ state }) => <CouponBadge state={state} /> },
  {
    heading: "Uses",
    isNumber: true,
    cell: ({ uses, usageLimit }) =>
      usageLimit === null ? counted(uses, "use") : `${uses} of ${counted(usageLimit, "use")}`,
  },
];

export default function Coupons(): ReactNode {
  const { currency, ...found } = useLoaderData<typeof loader>();
  return (
    <>
      <PageHeader title="Coupons">
        <Link className="admin-button admin-button--primary" to="/admin/coupons/new">
          New coupon
        </Link>
      </PageHeader>
      <SearchForm label="Code" />
      <Results noun="coupon" columns={columnsIn(currency)} found={found} />
    </>
  );
}
