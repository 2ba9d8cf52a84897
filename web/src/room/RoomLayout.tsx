import { LayoutList } from "lucide-react";
import { useEffect, useRef } from "react";
import { Link, useLocation } from "wouter";
import logo from "../ui/logo.svg";
import { Menu, MenuItem } from "../ui/Menu";
import { SiteMenuItems } from "../ui/siteMenu";
import { useMediaQuery } from "../ui/useMediaQuery";
import { ConnectionBanner } from "./ConnectionBanner";
import { useRoom, useRoomState } from "./hooks";
import { RefusedAnswers } from "./RefusedAnswers";
import css from "./room.module.css";
import { Slot } from "./Slot";
import { StrandedDrafts } from "./StrandedDrafts";
import { WIDE_SCREEN } from "./store";
import { Views } from "./Views";

export function RoomLayout() {
  const room = useRoom();
  const wide = useMediaQuery(WIDE_SCREEN);
  const title = useRoomState(({ workshop }) => workshop.title);
  const [, navigate] = useLocation();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  return (
    <div className={css.room} data-wide={wide}>
      <header className={css.header}>
        <Link to="/">
          <img src={logo} alt="Atelier" width={30} height={30} />
        </Link>
        <div className={css.title}>
          <h1 ref={heading} tabIndex={-1} className="truncate" dir="auto">
            {title}
          </h1>
          <Slot of="status" />
        </div>
        <Slot of="header" />
        <Menu name="Menu">
          <Slot of="menu" />
          <MenuItem icon={LayoutList} onSelect={() => navigate("/")}>
            My workshops
          </MenuItem>
          <SiteMenuItems />
        </Menu>
      </header>
      <main className={css.main}>
        <ConnectionBanner />
        <RefusedAnswers />
        <StrandedDrafts room={room} />
        <Slot of="banner" />
        <Views wide={wide} title={title} />
      </main>
    </div>
  );
}
