package history

import (
	"slices"
	"strings"
	"sync"
	"unicode"
)

// figureKind is what a column's name says that it holds.
type figureKind int

// Those up to usable can be a history's values, and come best first.
const (
	closing figureKind = iota
	usable
	volume
	otherPart
	unknown
)

// figureWords are bare lower-case letters. Within a kind the best come first.
var figureWords = [...]string{
	closing: "adjclose adjustedclose closeadj closeadjusted adjusted adjprice adjustedprice adjustmentclose 調整後終値 复权收盘价 수정종가 " +
		"close closelast closeprice closingprice pxlast schlusskurs schluss cierre clôture dernier último " +
		"closing clsprc cloture chiusura ultimo fechamento slotkoers slutkurs stängning zamknięcie zamkniecie ostatnio zuletzt kapanış şimdi " +
		"закрытие ценазакрытия 終値 收盘 收盘价 收盤 收盤價 종가",
	usable: "ret return returns dlyret mthret last lastprice price prc dlyprc mthprc altprc prccd prccm nav kurs precio prix value " +
		"preço prezzo cena цена 基準価額 单位净值",
	volume: "volume pxvolume adjvolume volumen totalvolume totalvolumes marketcap marketcaps mktcap wolumen объём объем 出来高 成交量 거래량",
	otherPart: "open high low vol change dividends stocksplits capitalgains openprice highprice lowprice adjopen adjhigh adjlow " +
		"pxopen pxhigh pxlow eröffnung hoch tief prevclose previousclose preclose opnprc shrout openint otwarcie apertura abertura ouverture открытие " +
		"始値 高値 安値 开盘 开盘价 最高 最高价 最低 最低价 開盤價 最高價 最低價 시가 고가 저가",
}

// figureName places a name among figureWords. A lower rank is a better history.
type figureName struct {
	kind figureKind
	rank int
}

var figureNames = sync.OnceValue(func() map[string]figureName {
	names := map[string]figureName{}
	for kind, words := range figureWords {
		for word := range strings.FieldsSeq(words) {
			names[word] = figureName{figureKind(kind), len(names)}
		}
	}
	return names
})

// nameFigure looks up a column's name. A unit in brackets does not count.
func nameFigure(name string) figureName {
	if len(name) <= maxFigureName {
		name, _, _ = strings.Cut(name, " (")
		if found, ok := figureNames()[strings.Map(lowerLetter, name)]; ok {
			return found
		}
		if isAdjustedClose(name) {
			return figureName{closing, 0}
		}
	}
	return figureName{unknown, len(figureNames())}
}

// adjustedStems start the word for "adjusted" in several languages.
var adjustedStems = strings.Fields("adj ajus aggiust rettific bereinigt skoryg aangepast justerad düzelt скорр")

// isAdjustedClose recognises two words such as "Cierre ajustado", neither of which is an asset's name.
func isAdjustedClose(name string) bool {
	first, second, _ := strings.Cut(name, " ")
	if second == "" {
		return false
	}
	first, second = strings.Map(lowerLetter, first), strings.Map(lowerLetter, second)
	for _, pair := range [...][2]string{{first, second}, {second, first}} {
		found, isKnown := figureNames()[pair[0]]
		if isKnown && found.kind == closing && slices.ContainsFunc(adjustedStems, func(stem string) bool { return strings.HasPrefix(pair[1], stem) }) {
			return true
		}
	}
	return false
}

func lowerLetter(c rune) rune {
	if !unicode.IsLetter(c) {
		return -1
	}
	return unicode.ToLower(c)
}

func isPart(name string) bool { return nameFigure(name).kind != unknown }

// assetWords name a column of assets, the best label first.
const assetWords = "ticker|symbol|tic|permno|isin|cusip|sedol|ric|asset|stock|security|instrument|code|fund|coin|company|name|id|gvkey"

// permanentWords name a code that stays with one security for good, as a ticker does not.
const permanentWords = "permno|lpermno|permid"

// The columns in which CRSP writes a letter for a missing return, and a minus for the mean of bid and ask.
const (
	crspReturnWords = "ret|retx|dlret|dlyret|mthret|return|returns"
	crspPriceWords  = "prc|altprc|dlyprc|mthprc"
)
