import { jux } from "juxscript"

type Way = "row" | "column"

export function panel(way: Way, gap: number, wrap: boolean, padding: string) {
    return jux.container("a", { direction: way, gap, wrap, padding })
}

export function optional(layoutCss: string, gap?: number) {
    return jux.container("b", { gap }).class(layoutCss)
}

function everyCallIsSeen(gap = 8) {
    return jux.container("c").gap(gap)
}
everyCallIsSeen()
everyCallIsSeen(4)

function handedOn(gap = 8) {
    return jux.container("d").gap(gap)
}
handedOn()
sizes.map(handedOn)

jux.container("e").justify(wide ? "between" : narrow ? "start" : "center")
