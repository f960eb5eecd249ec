// Ready-made round robins with evenly shared tee times. The circle method in round-robin.ts shares them evenly
// only when 3 does not divide the number of nights; these were found by search for the other sizes up to 32
// sides. Each word is a night, each letter a side, and each two letters a match.
import { at, chunk } from "../base/lists.js";

const SIDES = "abcdefghijklmnopqrstuvwxyzAB";

function nightsOf(words: string): [number, number][][] {
  const sides = (word: string): number[] => [...word].map((letter) => SIDES.indexOf(letter));
  return words
    .trim()
    .split(/\s+/)
    .map((word) => chunk(sides(word), 2).map((pair) => [at(pair, 0), at(pair, 1)]));
}

export const BALANCED_ROUNDS: Partial<Record<number, [number, number][][]>> = {
  10: nightsOf(`
    efbichdgaj bjdifgcaeh dbcjeafigh gaecdjhifb gcfdhbejia hdgeicabfj iegjadhfbc hjafbecdig cfahijbgde`),
  16: nightsOf(`
    afcnkmoegjpbhidl gdlfenbaokjmpihc ijbgdhlnofakpcem pjaemgfhcbolknid pdjkcaeimhogblfn lhpkbfnagidcomje
    cmpekldbfjnioagh onmiplcghbajedkf obdnpflmecgkhjai feohnjpmdaicbklg ikocehpgmnfdalbj clgfoihkpnebjdma
    bmjlodfipanhgeck kedmagojilphfcnb ahbicjdkelfmgnop`),
  22: nightsOf(`
    pmslaeqrfkcnjgbdihouvt luqntmbfrsgadokhcejipv qlmvrouncgsthbepaidfkj akrmnlspvodhtuicfqbjeg
    fhbasnomtqlpeiuvjdgrck dagicbtopnurmqfjvlkehs itebhjdcupqovsnrgklmaf bgjufcikedvqrpltoshamn
    nochkvgdjafelrsqmuptib jcopdialhekbgfmstrnvqu rvkdpqejbmifachgntusol kmanbocpdqerfsgthuivjl
    jnkoapbqcrdsetfugvhlim iojpkqarbsctduevflgmhn hpiqjrksatbucvdlemfngo gqhrisjtkuavblcmdneofp
    frgshtiujvklambncodpeq esftguhviljmknaobpcqdr dteufvglhminjokpaqbrcs cudvelfmgnhoipjqkrasbt
    bvcldmenfogphqirjsktau`),
  28: nightsOf(`
    hgqzjbnAyktdclverBomfxwaspui iplevxmcqfAgysjhzrtanodBukwb tqihrnkcoAzluedmwfsBpagyxbvj
    vljqmfwyadrgAhztkinsubopeBxc ycurjisoldpAnmvfeaxgtBqbhzwk fBwmkragxzbeshAinuljotvcpqyd
    inzdvskjtpmeqAoawgfbyhuBrcxl qrgBxalsbhyncftiAjovmkpuwdze sdjonewtlkuqafrApbxhgczivBym
    xershBybmtcizodgujAkpwalqvnf wBtekpofxumlvrbgsAqcyihdnjza rwyfstiBzcaudjnpehvkAlqxbmog
    okxBuflqpgyvamwschtArdzjienb casxzgtujBndbvekoqfiwlAmryph jfplyBvgmrqhzwbaxtdiuAsenkoc
    szdbtynhuvkBoecwflprgjxmAaqi olkgqmzBwhasrinxcbyuejvAtfpd AbtnecuzoivwlBpfdxgmqshkyarj
    ugpmlhranBxibtsjoydczvfkwAqe zbAcuofdvnpjwxmBqgeyhartilsk xAvhqamisboByjcutkpzednwglrf
    jmncAdvpgewoqkxyaBrhfzibsutl hmyAwirbajtcpBzkdvulqnfeoxsg tvkaodAewqhfxprlyzbBsignjcum
    pyiazAxjscbkudqBnlewvmrogfth kduwlbpeAfxrigyqsmzncBtjhova anbocpdqerfsgthuivjwkxlymzAB`),
};
