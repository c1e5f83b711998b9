import { listCoupons, type Coupon, type Paged } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Link, useLoaderData, type LoaderFunctionArgs } from "react-router";
import currencies from "~/config/currencies";
import { requireAdmin } from "../access/guard.server";
import CouponBadge from "../coupons/CouponBadge";
import { pageOf } from "../forms.server";
import Amount from "../ui/Amount";
import PageHeader from "../ui/PageHeader";
import Results from "../ui/Results";
import SearchForm from "../ui/SearchForm";

export async function loader(
  args: LoaderFunctionArgs,
): Promise<Paged<Coupon> & { currency: string }> {
  const { db } = await requireAdmin(args, "admin.coupons");
  const found = await listCoupons(db, args.url.searchParams.get("q") ?? "", pageOf(args.url));
  return { ...found, currency: currencies.base };
}

function row(coupon: Coupon, currency: string): ReactNode {
  const { id, code, percentOff, amountOff, startsOn, endsOn, uses, usageLimit, state } = coupon;
  return (
    <tr key={id}>
      <th scope="row">
        <Link to={`/admin/coupons/${id}`}>{code}</Link>
        <p className="admin-detail">
          {amountOff === null ? (
            `${percentOff}%`
          ) : (
            <Amount amount={amountOff} currency={currency} />
          )}{" "}
          off
          {startsOn && `, from ${startsOn}`}
          {endsOn && `, until ${endsOn}`}
        </p>
      </th>
      <td>
        <CouponBadge state={state} />
      </td>
      <td className="admin-number">{usageLimit === null ? uses : `${uses} of ${usageLimit}`}</td>
    </tr>
  );
}

export default function Coupons(): ReactNode {
  const { items, currency, ...paging } = useLoaderData<typeof loader>();
  return (
    <>
      <PageHeader title="Coupons">
        <Link className="admin-button admin-button--primary" to="/admin/coupons/new">
          New coupon
        </Link>
      </PageHeader>
      <SearchForm label="Code" />
      <Results noun="coupon" {...paging}>
        <thead>
          <tr>
            <th>Coupon</th>
            <th>Status</th>
            <th className="admin-number">Uses</th>
          </tr>
        </thead>
        <tbody>{items.map((coupon) => row(coupon, currency))}</tbody>
      </Results>
    </>
  );
}
