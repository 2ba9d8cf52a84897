package io.atelier.workshop.roster.file;

/**
 * The words by which headings and values are recognised. No list is complete: a column's values
 * count too, and the instructor has the last word. A longer phrase stands before its beginning.
 */
final class Vocabulary {
  private Vocabulary() {}

  static final Words EMAIL =
      new Words(
          """
          (adresse|direccion|endereco|indirizzo|adres)( de)? (e? mail|courriel|correo( electronico)?),
          e? mail (address|adresse|adress|adres|addr|id), e? mails?, courriel, mel, correo( electronico)?,
          posta elettronica, e post(adresse?)?, e posta, sahkoposti, электронная почта, почта,
          メールアドレス, メール, (电子)?邮箱, 电子邮件, 電子郵件, 이메일( 주소)?""");

  static final Words FIRST_NAME =
      new Words(
          """
          (first|given|fore) names?, vornamen?, prenoms?, nombre de pila, primer nombre, primeiro nome,
          nome proprio, voornaam, fornamn, fornavn, etunimi, imie, keresztnev, 下の名前""");

  static final Words LAST_NAME =
      new Words(
          """
          (last|family|sur) names?, nachnamen?, familienname, zuname, nom de famille,
          (primer|segundo) apellido, apellido [pm]aterno, apellido s?, cognoms?, cognome, sobrenome, ultimo nome,
          achternaam, efternamn, etternavn, efternavn, sukunimi, nazwisko, prijmeni, soyadi?, vezeteknev,
          фамилия, 名字, 苗字""");

  /** Only as the whole of a heading, or beside the word "name". */
  static final Words FIRST = new Words("first, given, vor, 名");

  static final Words LAST = new Words("last, family, 姓, 성");

  static final Words WHOLE_NAME =
      new Words(
          """
          (full|complete|display) names?, (voller|vollstandiger|vollstandigen) name n?, nom complet,
          nom(br)?e completo, volledige naam, фио, 氏名, 姓名, フルネーム, 성명""");

  /** Beside a column for one part of a name, this is the other part in many languages. */
  static final Words NAME =
      new Words(
          """
          name s, names?, namen, noms?, nombre s?, nome, naam, namn, navn, nimi, nev, jmeno, isim, adi?,
          имя, 名前, 이름, heisst, heissen, llamas?, appelles, appelez, chiami""");

  /** Headings over names such as "Holt, Mira". */
  static final Words SORTED_NAME =
      new Words(
          "student( name)?, sortable name, (name )?last (name )?first( name)?, (nach)?name vorname");

  static final Words ONE_OF_TWO_SURNAMES = new Words("primer, segundo, paterno, materno");

  static final Words ROLE = new Words("workshop role, roles?, rollen?, rol, ruolo");

  static final Words TEAM =
      new Words(
          """
          (team|group|breakout room|breakout)(s| name| number| no| nr)?, gruppen?, groupes?, equipe, equipo,
          grupos?, gruppo, groep, チーム, グループ""");

  static final Words TAGS = new Words("tags?, labels?");

  /** The person whom the row is about, as against whoever ordered their ticket. */
  static final Words ATTENDEE =
      new Words(
          """
          (attendee|participant|student|learner|registrant|trainee|employee|member|person|ticket holder)s?,
          teilnehm(er in|er|ers|ende[nr]?), participante, partecipante, asistente, estudiante, alumn[oa],
          etudiante?, studierende[nr]?, aluno, deelnemer, 参加者, 受講者, 学生""");

  /** What a form puts around the word that matters. */
  static final Words FILLER =
      new Words(
          """
          what, is, s, your, the, of, and, please, enter, required, wie, was, lautet, ist, ihre?n?, deine?n?,
          du, sie, bitte, und, der, des, quel(le)?, est, votre, vos, vous, ton, tu, comment, et, de, cual,
          es, su, te, se, como, y, del, qual, seu, o, e, il, tuo, je, uw, en, i, och, og, ваше, ваша, и,
          あなたの, を入力してください, を教えてください, 必須, お, ご, の, 您的, 你的""");

  /** Often the attendee too, and all that a list of orders has. */
  static final Words BUYER =
      new Words(
          """
          buyer, purchaser, order, billing, invoice( address)?, kaufer(s|in)?, besteller(s|in)?,
          rechnungs(adresse)?, acheteur, comprador, acquirente, 購入者""");

  /** Theirs, but not the one to prefer. */
  static final Words SECOND_CHOICE =
      new Words(
          """
          preferred, nick, user, login, alternat(iv)?e, secondary, other, confirm, sortable, badge, prefere,
          preferido, bevorzugter?, usuario, utilisateur, ユーザー""");

  static final Words SOMEONE_ELSE =
      new Words(
          """
          (manager|supervisor|boss|parent|guardian|mentor|advis[eo]r|teacher|tutor|instructor|host)s?,
          organi[sz]er, emergency, referrer, approver, assistant, spouse, friend, colleague, cc,
          vorgesetzte[nr]?, fuhrungskraft, eltern, notfall(kontakt)?, betreuer(s|in)?, responsable, superieur,
          urgence, jefe, gerente, emergencia, padres?, madre, gestor, responsabile, 上司, 上長, 保護者, 緊急""");

  /** A heading with one of these is not that of a person's name. */
  static final Words NOT_A_NAME =
      new Words(
          """
          middle, company, organi[sz]ation, institution, affiliation, employer, school, university, department,
          team, group, project, event, course, class, section, workshop, meeting, session, ticket, product, file,
          job, title, position, role, city, country, address, diet(ary)?, comments?, remarks?, notes?, status,
          account, github, pronunciation, firma, unternehmens?, abteilung, stadt, ort, entreprise, societe, etablissement,
          ville, pays, evenement, empresa, ciudad, pais, evento, azienda,
          会社, 所属, 部署, 学校, 団体, チーム, イベント""");

  /** Outweighs {@link #NOT_A_NAME}, as in "Your full name for the course certificate". */
  static final Words OWN_NAME = new Words("your (full |first |last )?name");

  /** How a Japanese name is spoken. */
  static final Words READING = new Words("フリガナ, ふりがな, カナ, かな, よみ");

  /** A ticket shop's heading for one part of a field, as in "Attendee name: Given name". */
  static final Words PART_OF_NAME =
      new Words(
          "name (given|first|family|last) name, name .*(teilnehm|person).* (vor|nach|familien)name");

  static final Words CANCELLED =
      new Words(
          """
          cancell?ed( by .+)?, refunded, withdrawn, storniert, abgesagt, abgemeldet, (zuruck)?erstattet,
          annulee?, remboursee?, cancelad[oa], anulad[oa], reembolsad[oa], annullat[oa], rimborsat[oa],
          geannuleerd, キャンセル(済み?)?, 取り?消し?, 已取消, 취소, отменено?""");

  /** Headings under which {@link #DECLINED} means that someone is not coming. */
  static final Words STATUS =
      new Words(
          """
          \\p{L}*status, statut, etat, estado, stato, rsvp, response, attending, antwort, ステータス, 状態, 出欠""");

  static final Words DECLINED =
      new Words(
          """
          no, nein, non, c, not (attending|going), declined, denied, rejected, expired, deleted, transferred,
          abgelehnt, abgelaufen, nimmt nicht teil, refusee?, expiree?, rechazad[oa], no asistira, 欠席, 不参加""");

  static final Words YES = new Words("yes, y, x, true, 1, ja, wahr, oui, si, sim, はい");
}
