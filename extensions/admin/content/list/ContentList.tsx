import { useState, type ReactNode } from "react";
import { useLoaderData } from "react-router";
import Filter from "../../ui/Filter";
import PageHeader from "../../ui/PageHeader";
import Results from "../../ui/Results";
import SearchForm from "../../ui/SearchForm";
import { KINDS } from "../kinds";
import { CONTENT_COLUMNS } from "./columns";
import type { ContentListData } from "./list.server";
import NewContent from "./NewContent";

export default function ContentList(): ReactNode {
  const { kind, found, shops } = useLoaderData<ContentListData>();
  const [isCreating, setIsCreating] = useState(false);
  return (
    <>
      <PageHeader title={KINDS[kind].plural}>
        <button className="admin-button admin-button--primary" onClick={() => setIsCreating(true)}>
          New {kind}
        </button>
      </PageHeader>
      <SearchForm label={`Search ${kind}s`}>
        <Filter name="shop" labels={shops} />
      </SearchForm>
      <Results noun={kind} columns={CONTENT_COLUMNS} found={found} />
      {isCreating && <NewContent kind={kind} shops={shops} onClose={() => setIsCreating(false)} />}
    </>
  );
}
